import numpy as np
import pyomo.environ as pyo
import pytest
import torch

torch.set_num_threads(1)


def approx(expected, rel=1e-6, abs=1e-6):
    return pytest.approx(expected, rel=rel, abs=abs)


def relu_net(first, bias, second):
    net = torch.nn.Sequential(torch.nn.Linear(len(first[0]), len(first)), torch.nn.ReLU())
    net.append(torch.nn.Linear(len(first), len(second), bias=False))
    for parameter, values in zip(net.parameters(), [first, bias, second], strict=True):
        parameter.data = torch.tensor(values, dtype=torch.float32)
    return net


@pytest.fixture
def distance():
    """|a - 1| + 2 |b - 2|"""
    return relu_net([[1, 0], [-1, 0], [0, 1], [0, -1]], [-1, 1, -2, 2], [[1, 1, 2, 2]])


@pytest.fixture
def model():
    """Maximises y, which is at most 7 as the distance of x: at (4, 0) and (4, 4)."""
    m = pyo.ConcreteModel()
    m.x = pyo.Var([1, 2], bounds=(0, 4))
    m.y = pyo.Var()
    m.goal = pyo.Objective(expr=m.y, sense=pyo.maximize)
    return m


@pytest.fixture(scope="session")
def samples():
    points = np.random.default_rng(1).uniform(0, 4, (200, 2))
    return points, np.sin(points[:, 0]) * 3 - (points[:, 1] - 1.5) ** 2
