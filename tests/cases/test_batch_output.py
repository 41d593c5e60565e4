from kb.cases.batches.output import output_table
from kb.cases.batches.results import BlockResults, Group


def test_the_parts_of_a_result_stand_together_though_a_later_row_has_more():
    def block(number, sizes):
        return BlockResults([number], {}, [Group([0], {"size": (sizes, "mm"), "mass": (7.0, "kg")})], [()], {})

    with output_table([block(2, [1.0]), block(3, [2.0, 3.0])]) as table:
        assert list(table) == [
            ["row", "size_1 [mm]", "size_2 [mm]", "mass [kg]", "error", "warnings"],
            [2, 1, None, 7, None, None],
            [3, 2, 3, 7, None, None],
        ]
