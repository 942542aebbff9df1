"""What the scheduler needs of anything that the page asks for."""

from typing import Any

from primality.core.generators import Step
from primality.running.driver import Driver

Message = dict[str, Any]


class Task:
    """A work whose value is the answer."""

    stays = False
    """It takes commands after its answer too, until the page releases it."""

    def __init__(self, driver: Driver[Any]) -> None:
        self.driver = driver

    @property
    def wants_time(self) -> bool:
        return not self.driver.ended

    @property
    def has_answer(self) -> bool:
        return self.driver.ended

    def take(self, step: Step) -> None:
        """See a step as it happens."""

    def obey(self, command: Message) -> None:
        if command["type"] == "stop":
            self.driver.stop()

    def update(self) -> Message:
        return {}

    def answer(self) -> Any:
        return self.driver.value
