import shutil

import pytest
from playwright.sync_api import expect

from build_scripts import site
from build_scripts.browsers import MISSING, find_chromium
from build_scripts.hosts import hosting
from tests.browser.workbench import SUB_PATH, Workbench, keep_python_compiled

expect.set_options(timeout=60_000)

DISABLED_FEATURES = (
    # Each window would load two pages for its address bar, which takes seconds.
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    # Playwright's own list, which a second one replaces.
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
    "HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,"
    "OptimizationHints,PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,"
    "TcpPortRandomizationWin,ThirdPartyStoragePartitioning"
)


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    return {
        **browser_type_launch_args,
        "executable_path": find_chromium() or pytest.fail(MISSING),
        # keep_python_compiled needs the pages of a profile to share a process.
        "args": ["--process-per-site", f"--disable-features={DISABLED_FEATURES}"],
    }


def pytest_itemcollected(item):
    if not item.get_closest_marker("quick"):
        item.add_marker("slow")


def pytest_configure():
    find_chromium()  # before Playwright has started


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    """A copy of the built site, under a sub-path."""
    if not site.OUTPUT.is_dir():
        pytest.fail("Build the site first: python3 -m build_scripts build")
    root = tmp_path_factory.mktemp("host")
    shutil.copytree(site.OUTPUT, root / SUB_PATH)
    return root


@pytest.fixture(scope="session")
def address(site_folder):
    with hosting(site_folder) as host:
        yield f"{host.url}{SUB_PATH}/"


@pytest.fixture(scope="session")
def returning_visitor(browser, address):
    """One profile for most tests, so that Python starts from its snapshot."""
    context = browser.new_context(
        viewport={"width": 1280, "height": 900}, permissions=["clipboard-read", "clipboard-write"]
    )
    keep_python_compiled(context, address)
    with context.new_page() as page:
        page.goto(address)
        expect(page.locator("[data-offline]")).to_be_visible()
    yield context
    context.close()


@pytest.fixture
def app(returning_visitor, address):
    with returning_visitor.new_page() as page:
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        yield Workbench(page, address)
        assert errors == []
        page.goto(f"{address}licences.txt")
        page.evaluate("localStorage.clear(), void indexedDB.deleteDatabase('primality-marking-1')")
