"""The optional parts of wallcheck, and how to install one that is missing."""

from importlib.util import find_spec

EXTRAS = {
    "fe": {"clarabel": "clarabel", "skfem": "scikit-fem"},
    "dask": {"distributed": "distributed"},
    "cad": {"ezdxf": "ezdxf", "shapely": "shapely"},
}
"""For each extra, its modules and the packages that hold them."""


class MissingExtra(Exception):
    """A usage error, and not a fault of the wall. The message says what to install."""


def require(extra: str, needed_by: str, also: str = "") -> None:
    """`also` is a package of that extra which only this use needs. Raises MissingExtra."""
    modules = EXTRAS[extra] | ({also: also} if also else {})
    if all(map(find_spec, modules)):
        return
    packages = list(modules.values())
    names, withs = " ".join(packages), " ".join(f"--with {package}" for package in packages)
    raise MissingExtra(
        f"{needed_by} needs the extra [{extra}]. Add it as you installed wallcheck: `pip install {names}`, "
        f"`pipx inject wallcheck {names}`, `uv pip install {names}`, or `uv tool install` again with `{withs}`"
    )
