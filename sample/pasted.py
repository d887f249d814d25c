# Copied from a web page. It looks right, and Python refuses it.
def total(prices):
    return sum(prices)


user​_name = "RenÃ©e"
print(“Total:”, total([3, 4]) – 1)
