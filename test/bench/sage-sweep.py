"""The round trip of Φ on all rigged configurations of a product in D4, as a user of SageMath would write it."""
import sys

from sage.all import RiggedConfigurations

cases = 0
for x in RiggedConfigurations(["D", 4, 1], [[int(r), 1] for r in sys.argv[1:]]).module_generators:
    assert x.to_tensor_product_of_kirillov_reshetikhin_tableaux().to_rigged_configuration() == x
    cases += 1
print(cases)
