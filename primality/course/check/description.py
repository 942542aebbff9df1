"""From the page's name for a task to the task, and from that to what the page shows of it."""

from primality.course.check.own import own_task
from primality.course.check.task import Task
from primality.course.check.tasks import find_task
from primality.messages import TaskEntry, TaskName

_FIRST_STARTER = '''def is_prime(n):
    """True if n is prime, and otherwise False."""
    for d in range(2, n):
        if n % d == 0:
            return False
    return True


print([n for n in range(30) if is_prime(n)])
'''
"""A draft is stored under a hash of its starter. So a change to any starter hides the drafts that students have."""


def task_for(name: TaskName) -> Task:
    return own_task(name["own"]) if name["own"] else find_task(name["id"])


def describe_task(name: TaskName) -> TaskEntry:
    task = task_for(name)
    example = ", ".join(map(str, task.probes[0]))
    starter = f"# {task.title}\ndef {task.signature}:\n    ...\n\n\nprint({task.function}({example}))\n"
    rules = [task.method, f"It may not use: {', '.join(task.forbid)}." * bool(task.forbid)] * (name["version"] > 1)
    return {
        "name": name,
        "id": task.id,
        "title": task.title,
        "signature": task.signature,
        "statement": " ".join(filter(None, (task.statement, *rules))),
        "example": example,
        "starter": _FIRST_STARTER if task.id == "is-prime" else starter,
        "plain": task.solution,
        "algorithms": list(task.algorithms),
    }


def built_in(id: str, version: int = 2) -> TaskName:
    return {"id": id, "version": version, "own": {}}
