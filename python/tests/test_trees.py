import lightgbm
import numpy as np
import pandas as pd
import pytest
import xgboost
from conftest import approx
from sklearn.base import clone
from sklearn.compose import TransformedTargetRegressor
from sklearn.ensemble import (
    GradientBoostingClassifier,
    GradientBoostingRegressor,
    HistGradientBoostingClassifier,
    HistGradientBoostingRegressor,
    RandomForestClassifier,
    RandomForestRegressor,
)
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import MinMaxScaler, StandardScaler
from sklearn.tree import DecisionTreeRegressor
from test_networks import BOX, assert_best

from hullbound import InputError, Problem, maximize

# LightGBM knows its training range, which the box exceeds.
pytestmark = pytest.mark.filterwarnings("ignore:.*outside its training domain", "ignore:.*got a boolean")

SMALL = {"n_estimators": 5, "max_depth": 3, "random_state": 1}
QUIET = {"verbose": -1, "n_jobs": 1}
REGRESSORS = [
    DecisionTreeRegressor(max_depth=4),
    RandomForestRegressor(**SMALL),
    make_pipeline(StandardScaler(), GradientBoostingRegressor(**SMALL)),
    make_pipeline(MinMaxScaler(), RandomForestRegressor(**SMALL)),
    HistGradientBoostingRegressor(max_iter=5),
    TransformedTargetRegressor(DecisionTreeRegressor(max_depth=3), transformer=StandardScaler()),
    xgboost.XGBRegressor(**SMALL, n_jobs=1),
    lightgbm.LGBMRegressor(**SMALL, **QUIET),
]


@pytest.mark.parametrize("estimator", REGRESSORS)
def test_regressors(estimator, samples):
    assert_best(maximize(estimator.fit(*samples), BOX), estimator.predict)


@pytest.mark.parametrize("estimator", REGRESSORS)
def test_a_point_on_a_threshold_is_on_the_librarys_side(estimator, samples, model):
    problem = Problem(model)
    problem.add_predictor(estimator.fit(*samples), model.x, model.y)
    for prices in np.random.default_rng(2).normal(0, 0.3, (6, 2)):
        model.goal.set_value(model.y + prices[0] * model.x[1] + prices[1] * model.x[2])
        problem.solve()
        assert estimator.predict([[model.x[1].value, model.x[2].value]]) == approx(model.y.value, abs=1e-5)


@pytest.mark.parametrize("classes", [2, 3])
@pytest.mark.parametrize(
    "estimator",
    [
        RandomForestClassifier(**SMALL),
        GradientBoostingClassifier(**SMALL),
        HistGradientBoostingClassifier(max_iter=3, max_depth=2),
        xgboost.XGBClassifier(**SMALL, n_jobs=1),
        lightgbm.LGBMClassifier(**SMALL, **QUIET),
    ],
)
def test_classifiers(estimator, classes, samples):
    estimator = clone(estimator).fit(samples[0], np.digitize(samples[1], [-1, 1][: classes - 1]))
    assert_best(maximize(estimator, BOX, output=1), lambda points: estimator.predict_proba(points)[:, 1])


def test_boosters(samples):
    points, labels = samples[0], samples[1] > 0
    first = xgboost.train({"objective": "binary:logistic", "nthread": 1}, xgboost.DMatrix(points, labels), 3)
    assert_best(maximize(first, BOX, output=1), first.inplace_predict)
    second = lightgbm.train({"objective": "binary", **QUIET}, lightgbm.Dataset(points, labels), 3)
    assert_best(maximize(second, BOX, output=0), lambda points: 1 - second.predict(points))


def test_early_stopping_counts_as_it_does_in_predict(samples):
    estimator = xgboost.XGBRegressor(max_depth=2, early_stopping_rounds=3, n_jobs=1)
    estimator.fit(*samples, eval_set=[(samples[0], samples[1] / 2)], verbose=False)
    assert estimator.best_iteration + 1 < estimator.get_booster().num_boosted_rounds()
    assert_best(maximize(estimator, BOX), estimator.predict)
    assert_best(maximize(estimator.get_booster(), BOX), estimator.get_booster().inplace_predict)


@pytest.mark.parametrize(
    "estimator",
    [xgboost.XGBRegressor(**SMALL, enable_categorical=True, n_jobs=1), lightgbm.LGBMRegressor(**SMALL, **QUIET)],
)
def test_a_categorical_column_is_its_codes(estimator, samples):
    table = pd.DataFrame({"feed rate": samples[0][:, 0], "site": pd.Categorical(list("abcd") * 50)})
    estimator.fit(table, table["feed rate"] + 9 * (table.site == "c"))
    best = maximize(estimator, {"site": (0, 3), "feed rate": (1, 3)}, data=table)
    assert best.x[1] == 2


def test_what_would_be_misread_is_refused(samples):
    with pytest.raises(InputError, match="takes 0 for a missing value"):
        maximize(xgboost.XGBRegressor(**SMALL, missing=0, n_jobs=1).fit(*samples), BOX)
    boosting = HistGradientBoostingRegressor(max_iter=2, categorical_features=[0])
    with pytest.raises(InputError, match="categorical_features"):
        maximize(boosting.fit(samples[0].round(), samples[1]), BOX)
