\ A boiler must help to meet a demand for 8 units of heat. The rest is bought.
\ A contract makes us burn 5 units of fuel at least.
Minimize
 cost: 2 fuel + 1.5 bought
Subject To
 demand:   load + bought = 8
 contract: fuel >= 5
Bounds
 0 <= load <= 10
End
