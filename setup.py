"""Compiles the inner loops with mypyc when a wheel is built. All else about the package is in pyproject.toml.

The compiled modules are plain Python, and run as they stand in an editable install, or where there is no C compiler.
"""

import shutil
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

COMPILED = ("beam", "cells", "curve", "heads", "loaded_wedges", "overhang", "pore_water", "slip/*", "wedge")
"""Modules of mechanics/. None of them may import NumPy, or take the numbers of a written sheet, whose formulas
they would drop. A class marked `acyclic` refers to nothing that refers back to it, so it costs less to make."""


def extensions() -> list[Extension]:
    from mypyc.build import mypycify

    # mypyc names a module after its folders, so it is given a copy that is laid out as the package is.
    package = Path("build", "typed", "wallcheck")
    shutil.rmtree(package, ignore_errors=True)
    for folder in ("mechanics", "model"):
        shutil.copytree(folder, package / folder)
    (package / "__init__.py").touch()
    paths = [path for name in COMPILED for path in sorted(package.glob(f"mechanics/{name}.py"))]
    modules = [str(path) for path in paths if path.stem != "__init__"]
    return mypycify(
        ["--config-file=", "--ignore-missing-imports", *modules],
        debug_level="0",
        group_name="wallcheck.mechanics.compiled",
    )


class BuildIfPossible(build_ext):
    def run(self) -> None:
        try:
            super().run()
        except (BaseError, CCompilerError) as error:
            self.warn(f"wallcheck is not compiled, so its searches will be slower: {error}")
            self.extensions = []
            for built in Path(self.build_lib).rglob("*" + self.get_ext_filename("")):
                built.unlink()


setup(ext_modules=extensions() if "bdist_wheel" in sys.argv else [], cmdclass={"build_ext": BuildIfPossible})
