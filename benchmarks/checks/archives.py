"""COMBINE archives, held to the whole validator of biosimulators-utils: manifest, SED-ML, models and metadata.

    python benchmarks/checks/archives.py FILE.omex ...

That package wants other versions of some of our dependencies, so give it an environment of its own.
"""

from __future__ import annotations

import sys
import tempfile
import warnings

from biosimulators_utils.combine.data_model import CombineArchiveContentFormat
from biosimulators_utils.combine.io import CombineArchiveReader
from biosimulators_utils.combine.validation import validate
from biosimulators_utils.config import Config

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    config = Config(VALIDATE_OMEX_METADATA=True)
    for path in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as folder:
            archive = CombineArchiveReader().run(path, folder, config=config)
            errors, _ = validate(archive, folder, formats_to_validate=list(CombineArchiveContentFormat), config=config)
        print(path, errors or "is valid")
