"""Trains a convex cost in PyTorch, models a blend in PuLP, and solves the two together."""

import hullbound
import pulp
import torch

# Learn the cost of processing a mix of two feeds. Non-negative hidden weights keep the network convex.
torch.manual_seed(1)
feeds = torch.rand(500, 2) * 4
costs = (feeds[:, :1] - 1) ** 2 + 0.5 * (feeds[:, 1:] - 2) ** 2
net = torch.nn.Sequential(torch.nn.Linear(2, 32), torch.nn.ReLU(), torch.nn.Linear(32, 1))
adam = torch.optim.Adam(net.parameters(), lr=0.03)
for _ in range(1500):
    adam.zero_grad()
    torch.nn.functional.mse_loss(net(feeds), costs).backward()
    adam.step()
    net[2].weight.data.clamp_(min=0)

# Model the decision, with an ordinary variable for the network's output.
model = pulp.LpProblem("blend", pulp.LpMaximize)
a, b, cost = pulp.LpVariable("a", 0, 4), pulp.LpVariable("b", 0, 4), pulp.LpVariable("cost")
model += 3 * a + 2 * b - cost
model += a + b <= 5, "capacity"

problem = hullbound.Problem(model)
problem.add_predictor(net, inputs=[a, b], outputs=[cost], data=feeds)
result = problem.solve()
print(result)
