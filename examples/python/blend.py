"""Trains a convex cost in PyTorch, models a blend in PuLP, and solves the two together."""
import json
import os
import subprocess

import pulp
import torch

# 1. Learn the cost of processing a mix of two feeds. Non-negative hidden weights keep the network convex.
torch.manual_seed(1)
feeds = torch.rand(2000, 2) * 4
costs = (feeds[:, :1] - 1) ** 2 + 0.5 * (feeds[:, 1:] - 2) ** 2
net = torch.nn.Sequential(torch.nn.Linear(2, 32), torch.nn.ReLU(), torch.nn.Linear(32, 1))
adam = torch.optim.Adam(net.parameters(), lr=0.03)
for _ in range(1500):
    adam.zero_grad()
    torch.nn.functional.mse_loss(net(feeds), costs).backward()
    adam.step()
    net[2].weight.data.clamp_(min=0)
torch.onnx.export(net, (feeds[:1],), "cost.onnx")

# 2. Model the decision, with an ordinary variable for the network's output.
model = pulp.LpProblem("blend", pulp.LpMaximize)
a, b, cost = pulp.LpVariable("a", 0, 4), pulp.LpVariable("b", 0, 4), pulp.LpVariable("cost")
model += 3 * a + 2 * b - cost
model += a + b <= 5, "capacity"
model.writeLP("blend.lp")

# 3. Tie them together by name, and solve.
surrogate = {"name": "processing", "network": "cost.onnx", "inputs": [a.name, b.name], "outputs": [cost.name]}
with open("problem.json", "w") as file:
    json.dump({"formatVersion": 1, "model": "blend.lp", "surrogates": [surrogate]}, file)
command = [os.environ.get("HULLBOUND", "hullbound"), "solve", "problem.json", "--json"]
result = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)

# 4. Bring the answer back.
model.assignVarsVals(result["values"])
print(result["status"], "profit", pulp.value(model.objective), "at", a.value(), b.value())
print("cost", cost.value(), "and by PyTorch", net(torch.tensor([a.value(), b.value()])).item())
