"""Writes Stata files with pandas into the working folder, and checks the one that plim wrote there."""
import datetime

import numpy as np
import pandas as pd

frame = pd.DataFrame({
    "b": np.array([-127, 0, 100], "int8"),
    "i": np.array([-32767, 1, 32740], "int16"),
    "l": np.array([-2147483647, 2, 2147483620], "int32"),
    "f": np.array([0.5, np.nan, -1.25], "float32"),
    "d": [0.1, -1e300, np.nan],
    "town": ["Zürich", "", "007"],
    "region": pd.Categorical(["North", None, "Süd"]),
    "day": [datetime.datetime(1959, 12, 31), None, datetime.datetime(2020, 2, 29)],
})
for version in (114, 117, 118, 119):
    for order in ("little", "big"):
        # pandas writes the references to long texts wrongly in a big-endian file of format 118 or 119.
        long_texts = {"convert_strl": ["town"]} if version > 114 and order == "little" else {}
        frame.to_stata(f"pandas-{version}-{order}.dta", version=version, byteorder=order, write_index=False,
                       convert_dates={"day": "td"}, data_label="A test", variable_labels={"b": "A byte"}, **long_texts)

back = pd.read_stata("plim.dta")
assert list(back.columns) == ["wage", "town", "in_", "log_größe_"], back.columns
assert np.array_equal(back.wage, [0.1, np.nan, -1234567.891], equal_nan=True), back.wage
assert list(back.town) == ["Zürich", "", "None"], back.town
assert list(back.in_) == [1, 0, 1], back.in_
