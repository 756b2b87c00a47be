"""Trains credit.txt on made-up loan applications. It needs LightGBM."""

from pathlib import Path

import lightgbm
import numpy as np

random = np.random.default_rng(7)
rows = 4000
income = random.uniform(20, 120, rows).round()
debt = random.uniform(0, 60, rows).round()
amount = random.uniform(5, 50, rows).round()
years_employed = random.integers(0, 21, rows)
housing = random.integers(0, 3, rows)

burden = (debt + amount) / income
standing = 3 - 4 * burden + 0.15 * np.minimum(years_employed, 8) + np.array([-0.5, 0.6, 0.2])[housing]
approved = standing + random.logistic(0, 0.5, rows) > 0

table = lightgbm.Dataset(
    np.column_stack([income, debt, amount, years_employed, housing]),
    approved,
    feature_name=["income", "debt", "amount", "years_employed", "housing"],
    categorical_feature=["housing"],
)
settings = {"objective": "binary", "num_leaves": 8, "learning_rate": 0.3, "num_threads": 1, "verbose": -1}
lightgbm.train(settings, table, 30).save_model(Path(__file__).with_name("credit.txt"))
