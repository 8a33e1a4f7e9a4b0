"""What `fit` returns."""

from __future__ import annotations

from html import escape
from typing import Any, ClassVar

import pandas as pd

from ..core.network import Model


class FitResult(pd.DataFrame):
    """The table of measurements and residuals, which also serves as the fitted model. A part of it is a plain table."""

    _metadata: ClassVar[list[str]] = ["fitted_model", "draws"]  # type: ignore[misc]
    fitted_model: Model
    draws: pd.DataFrame | None  # a row for each, as `sets` takes them

    @property
    def estimates(self) -> pd.DataFrame:
        """A row for each constant, with its 95 % interval, in the unit of the model's file."""
        found = self.attrs["estimates"]
        rows = [{"unit": self.attrs["units"][name], **one, **one.get("as_written", {})} for name, one in found.items()]
        table = pd.DataFrame(
            rows, pd.Index(list(found), name="constant"), ["value", "low", "high", "unit", "identifiable"]
        )
        return table.astype({"low": float, "high": float})

    @property
    def correlation(self) -> pd.DataFrame:
        return pd.DataFrame(self.attrs["correlation"])

    def _repr_html_(self) -> Any:
        """A notebook shows the estimates."""
        found = self.attrs
        if not found.get("estimates"):
            return super()._repr_html_()  # type: ignore[misc]
        lines = [f"{found['model']}: log likelihood {found['llh']:.6g}, of {self.measurement.count()} measurements."]
        lines += ["The search has not converged."] * (found["converged"] is False)
        lines += [f"The data cannot tell {one} and {other} apart." for one, other in found["confounded"]]
        return f"<p>{escape(' '.join(lines))}</p>{self.estimates.to_html(na_rep='', float_format='{:.4g}'.format)}"
