"""Work that several checks or load cases need is done once, and kept for as long as the wall is being checked."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, TypeVarTuple


class Keeper:
    """Something that results can be kept with, such as a situation."""

    def __init__(self) -> None:
        self.kept: dict[Hashable, Any] = {}


Owner = TypeVar("Owner", bound=Keeper)
Arguments = TypeVarTuple("Arguments")
Result = TypeVar("Result")


def kept(function: Callable[[Owner, *Arguments], Result]) -> Callable[[Owner, *Arguments], Result]:
    """Marks a function whose result is kept with its first argument. It is a cached property that takes arguments."""

    @wraps(function)
    def recall(owner: Owner, *arguments: *Arguments) -> Result:
        key = (function, arguments)
        if key not in owner.kept:
            owner.kept[key] = function(owner, *arguments)
        result: Result = owner.kept[key]
        return result

    return recall
