"""The multimers and the species of a rule file."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ..core.network import Species
from ..errors import KaiError, located, unknown
from .multimers import Composition, Multimer
from .scope import Binding, FormerSpecies, Scope
from .sites import sites_in
from .tokens import check_name
from .yaml_reader import Table, where

MAX_SPECIES = 5_000
MOST_COUNTED = 100_000  # species, one by one, for the message of a refusal
MOST_MONOMERS = 10**6  # beyond which even the number of a multimer's forms takes long to work out


def read_multimers(rules: Table, scope: Scope) -> None:
    taken = {*scope.indices, *scope.sizes, *rules["constants"], *rules["formulas"]}
    for name, entry in rules["multimers"].items():
        with located(where(name), f"multimer '{name}'"):
            for word in (name, *itertools.chain(*sites_in(entry))):
                check_name(word, where(word))
                if word in taken:
                    raise KaiError(f"multimer '{name}': the name '{word}' is taken. Rename it.", where(word))
                taken.add(word)
            if not 1 <= (size := scope.whole(entry["size"], {})) <= MOST_MONOMERS:
                raise KaiError(f"give a size of 1 or more, with up to {MAX_SPECIES:,} species, which is the limit.")
            scope.multimers[str(name)] = multimer = Multimer(str(name), size, plain_sites(entry))
            scope.components = tuple(dict.fromkeys((*scope.components, *multimer.states)))


def plain_sites(entry: Mapping[str, Any]) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(map(str, site)) for site in sites_in(entry))


def read_species(rules: Table, scope: Scope, claim: Callable[[str, str, str], str]) -> None:
    """Put them into `scope`. `claim` takes a name, what it is and its place."""
    entries = {template: entry or {} for template, entry in rules["species"].items()}
    _check_count(entries, scope)
    earlier = {
        name: [Multimer(name, multimer.size, plain_sites(old)) for old in rules["multimers"][name].get("was", ())]
        for name, multimer in scope.multimers.items()
    }
    for template, entry in entries.items():
        holds = entry.get("holds") or {}
        for component in holds:
            if component not in scope.components:
                raise unknown("component", component, scope.components, where(component))
        with located(where(template), f"species '{template}'"):
            for binding in _members(_loops(template, entry, scope), entry, scope):
                name = claim(scope.fill(template, binding), "species", where(template))
                counts = {str(part): scope.whole(text, binding) for part, text in holds.items()}
                for value in reversed(list(binding.values())):
                    counts = {**value.counts, **counts} if isinstance(value, Composition) else counts
                if any(count < 0 for count in counts.values()):
                    raise KaiError(f"{name} holds a negative number of a component.")
                label = scope.fill(entry.get("name", name), binding)
                scope.species[name] = Species(name, label, str(template), str(entry.get("state", "")), counts)
                if any(earlier.values()):
                    _remember_former_names(name, template, binding, earlier, scope)
    for name in scope.former.keys() & scope.species.keys():
        if list(scope.former.pop(name).forms.values()) != [name]:
            cause = f"with the new sites or states, '{name}' would be another species than it was."
            raise KaiError(
                f"{cause} Rename one of the two families.", where(rules["species"][scope.species[name].family])
            )


def _loops(template: str, entry: Mapping[str, Any], scope: Scope) -> dict[str, Any]:
    return scope.loops(template, entry.get("for") or {}, {})


def _members(loops: Mapping[str, Any], entry: Mapping[str, Any], scope: Scope) -> Iterator[Binding]:
    return (one for one in scope.bindings(loops, {}) if scope.number(entry.get("where", "1"), one))


def _check_count(entries: Mapping[str, Any], scope: Scope) -> None:
    """Before any is made. The forms of a multimer are counted by a formula, so that a refusal is quick."""
    counts, is_exact = {}, True
    for template, entry in entries.items():
        with located(where(template), f"species '{template}'"):
            loops = _loops(template, entry, scope)
            others = {name: domain for name, domain in loops.items() if not isinstance(domain, Multimer)}
            forms = math.prod(loops[name].forms for name in loops.keys() - others.keys())
            if forms > MAX_SPECIES:
                members, is_exact = scope.bindings(others, {}), is_exact and "where" not in entry
            else:
                members, forms = _members(loops, entry, scope), 1
            found = sum(1 for _ in itertools.islice(members, MOST_COUNTED))
            counts[template], is_exact = forms * found, is_exact and found < MOST_COUNTED
    if (count := sum(counts.values())) > MAX_SPECIES:
        largest = max(counts, key=counts.__getitem__)
        number = f"{count:,}" if count < 10**15 else f"over 10^{int(math.log10(count))}"
        raise KaiError(
            f"the model would have {'' if is_exact else 'some '}{number} species, and the limit is {MAX_SPECIES:,}. "
            f"Give '{largest}' fewer indices, sites or states, or a smaller size.",
            where(largest),
        )


def _remember_former_names(
    name: str, template: str, binding: Binding, earlier: Mapping[str, list[Multimer]], scope: Scope
) -> None:
    """What a variant inherits may name the species as it was written before its monomers gained a site or a state."""
    now = {index: value for index, value in binding.items() if isinstance(value, Composition)}
    choices = [
        [(one, True), *filter(None, (_as_it_was(one, scope.multimers[index], old) for old in earlier[index]))]
        for index, one in now.items()
    ]
    for choice in itertools.islice(itertools.product(*choices), 1, None):
        then = {index: composition for index, (composition, _) in zip(now, choice, strict=True)}
        was = tuple(one.text for one in then.values())
        former = scope.former.setdefault(scope.fill(template, {**binding, **then}), FormerSpecies(was, {}))
        own = {tuple(one.text for one in now.values()): name}
        former.forms = own | former.forms if all(is_unchanged for _, is_unchanged in choice) else former.forms | own


def _as_it_was(composition: Composition, multimer: Multimer, old: Multimer) -> tuple[Composition, bool] | None:
    """Without the added sites, and whether those are all in their first states. None if it has an added state."""
    kept = [multimer.site_of(site[0]) for site in old.sites]
    counts: Counter[int] = Counter()
    for kind, count in composition.present:
        if (number := old.number_of.get(tuple(multimer.kinds[kind][site] for site in kept))) is None:
            return None
        counts[number] += count
    added = [site for number, site in enumerate(multimer.sites) if number not in kept]
    return old.holding(counts), all(composition.counts[site[0]] == multimer.size for site in added)
