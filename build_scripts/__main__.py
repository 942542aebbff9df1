import argparse
import subprocess
import sys
from pathlib import Path

from build_scripts import environment

_COMMANDS = {
    "serve": "build the site and serve it on this machine",
    "build": "build the site into dist/site",
    "test": "lint, types, unit tests and browser tests; further arguments go to pytest alone",
    "bench": "measure the site beside native peers; further arguments name the rows",
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m build_scripts")
    commands = parser.add_subparsers(dest="command", required=True)
    parsers = {name: commands.add_parser(name, help=summary) for name, summary in _COMMANDS.items()}
    parsers["serve"].add_argument("--port", type=int)
    parsers["test"].add_argument("--quick", action="store_true", help="leave out the slow tests")
    arguments, rest = parser.parse_known_args()
    if rest and arguments.command in ("serve", "build"):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")

    if Path(sys.prefix).resolve() != environment.VENV.resolve():
        environment.install_python_tools(["build"] if arguments.command in ("serve", "build") else ["build", "test"])
        return environment.hand_over(["-m", "build_scripts", *sys.argv[1:]])

    # These need the tools that were just installed.
    from build_scripts import site

    environment.install_node_packages()
    site.build()
    if arguments.command == "serve":
        from primality.cli.hosting import serve_folder

        return serve_folder(site.OUTPUT, arguments.port)
    if arguments.command == "test":
        from build_scripts import checks

        checks.run_all(rest, arguments.quick)
    if arguments.command == "bench":
        from build_scripts import bench

        return bench.run(rest)
    return 0


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Python 3.11 or later is needed.")
    try:
        sys.exit(main())
    except subprocess.CalledProcessError as error:
        sys.exit(f"This step failed: {' '.join(map(str, error.cmd))}")
    except ValueError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
