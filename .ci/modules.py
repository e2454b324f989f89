"""Fails if the files of a crate, or its folders, import one another in a circle.

An import points to the file that defines the item, however it was re-exported. Tests do not count.
"""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

ItemPath = tuple[str, ...]

REPOSITORY = Path(__file__).parent.parent
USE = re.compile(r"^ *(pub\S* )?use ([^;]*);", re.MULTILINE)
INLINE_PATH = re.compile(r"\b(?:crate|super)(?:::\w+)+")


def expand(tree: str) -> list[ItemPath]:
    """The paths of a `use` tree, such as `a::{b, c::{self, d}}`."""
    tree = re.sub(r"\s+as \w+|\s", "", tree)
    while group := re.search(r"([\w:]*)\{([^{}]*)\}", tree):
        paths = ",".join(group[1] + item for item in group[2].split(",") if item)
        tree = tree[: group.start()] + paths + tree[group.end() :]
    return [tuple(path.removesuffix("::self").split("::")) for path in tree.split(",") if path]


class Crate:
    def __init__(self, source: Path) -> None:
        self.code: dict[ItemPath, str] = {}
        for file in source.rglob("*.rs"):
            parts = file.relative_to(source).with_suffix("").parts
            if not {"tests", "fixtures"} & set(parts):
                module = parts[:-1] if parts[-1] in ("mod", "lib", "main") else parts
                text = file.read_text().partition("#[cfg(test)]\nmod tests {")[0]
                self.code[module] = self.code.get(module, "") + re.sub(r"//.*", "", text)

    def absolute(self, module: ItemPath, path: ItemPath) -> ItemPath | None:
        """There is none for a path into another crate."""
        if path[0] == "crate":
            return path[1:]
        if path[0] == "super":
            rest = path[1:]
            return self.absolute(module[:-1], rest) if rest[0] == "super" else module[:-1] + rest
        return module + path if module + path[:1] in self.code else None

    def home(self, path: ItemPath) -> ItemPath:
        """The module that defines an item."""
        length = max(end for end in range(len(path) + 1) if path[:end] in self.code)
        module, name = path[:length], path[length : length + 1]
        for _, tree in USE.findall(self.code[module]):
            for used in expand(tree):
                if used[-1:] == name and (source := self.absolute(module, used)):
                    return self.home(source)
        return module

    def imports(self, module: ItemPath) -> Iterator[ItemPath]:
        body = USE.sub("", self.code[module])
        paths = [tuple(path.split("::")) for path in INLINE_PATH.findall(body)]
        paths += re.findall(r"(?<!:)\b([a-z_]+)::(\w+)", body)
        for is_export, tree in USE.findall(self.code[module]):
            for path in expand(tree):
                items = re.findall(rf"\b{re.escape(path[-1])}\b(?:::(\w+))?", body)
                paths += [(*path, item) for item in items or ([] if is_export else [""])]
        for path in paths:
            if (item := self.absolute(module, path)) and (home := self.home(item)) != module:
                yield home


def main() -> None:
    for source in [*REPOSITORY.glob("src/bin/*"), *REPOSITORY.glob("*/src")]:
        crate = Crate(source)
        files, folders = TopologicalSorter[ItemPath](), TopologicalSorter[ItemPath]()
        for module in crate.code:
            for used in crate.imports(module):
                files.add(module, used)
                parting = [
                    at + 1 for at, name in enumerate(module[: len(used)]) if name != used[at]
                ]
                if parting:
                    folders.add(module[: parting[0]], used[: parting[0]])
        try:
            files.prepare()
            folders.prepare()
        except CycleError as error:
            circle = " -> ".join("::".join(("crate", *it)) for it in reversed(error.args[1]))
            sys.exit(f"{source.relative_to(REPOSITORY)} imports in a circle: {circle}")


if __name__ == "__main__":
    main()
