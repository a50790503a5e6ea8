"""Lets a check that takes many seconds say what it is doing, to whoever shows progress."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None]] = ContextVar("listener", default=lambda _: None)
