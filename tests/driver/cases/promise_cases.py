# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Errors reach the caller and say what to do, on every runtime."""

from array import array

from recorder import Recorder
from rig import RGB, RGBY, assign, at, equal, refuses, to_hex

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx


class Subclass(SK68xx):
    pass


class FailsOnce(Recorder):
    failure = None

    def write(self, buffer):
        failure, self.failure = self.failure, None
        if failure:
            raise failure("no wire")
        super().write(buffer)


def with_four_dies(make_output=Recorder):
    """A strip, a chain and a segment, whose three pixels are RGBY."""
    for make in (
        lambda output: SK68xx(output, 3, RGBY),
        lambda output: Chain(output, [(RGBY, 1), (RGBY, 2)]),
        lambda output: Chain(output, [(RGBY, 3)]).segments[0],
    ):
        output = make_output()
        yield make(output), output


def with_three_dies(make_output=Recorder):
    """The same with RGB pixels, and with their colours checked on every runtime."""
    for make in (
        lambda output: Subclass(output, 3, RGB),
        lambda output: Subclass(output, 3, RGBY, bpp=3),
        lambda output: Chain(output, [(RGB, 1), (RGB, 2)]),
        lambda output: Chain(output, [(RGB, 3), (RGBY, 1)]).segments[0],
    ):
        output = make_output()
        yield make(output), output


def case_an_outputs_error_reaches_the_caller_and_no_frame_is_repeated():
    plain = FailsOnce()
    kinds = [(SK68xx(plain, 3, RGB), plain)]
    for pixels, output in (
        kinds + list(with_four_dies(FailsOnce)) + list(with_three_dies(FailsOnce))
    ):
        actions = [(pixels.fill, 1), (pixels.blit, bytes(3)), (setattr, pixels, "correction", None)]
        for color in (0x010203, 0x050505, (1, 2, 3), [1, 1, 1], (1, 2, 3, 4), (1.5, 0, 0, 0.5)):
            actions += [(assign, pixels, index, color) for index in (0, -1)]
            actions.append((assign, pixels, at[:], [color] * 3))
        actions.append((assign, pixels, at[:], bytes(9)))
        for failure in (ValueError, TypeError, IndexError, MemoryError):
            for action in actions:
                output.failure = failure
                refuses(failure, "no wire", *action)
        equal((output.count, pixels.auto_write), (0, True))


def case_a_float_in_fourth_place_is_explained():
    fade = [value * 0.5 for value in (200, 100, 0, 200)]
    for pixels, output in with_four_dies():
        refuses(ValueError, "runs from 0 to 1: use int()", assign, pixels, 0, fade)
        refuses(ValueError, "runs from 0 to 1: use int()", assign, pixels, at[:2], [0, fade])
        refuses(ValueError, "runs from 0 to 1: use int()", pixels.fill, fade)
        equal(output.count, 0)


def case_a_float_in_fourth_place_is_blamed_only_when_it_is_out_of_range():
    pixels = SK68xx(Recorder(), 1, RGBY)
    for fourth, is_blamed in ((-0.005, True), (0.0, False), (1.0, False), (1.005, True)):
        error = refuses(ValueError, "0 to 255", pixels.fill, (256, 0, 0, fourth))
        equal("fourth place" in str(error), is_blamed)


def case_a_fourth_value_that_is_dropped_is_not_checked():
    for pixels, _ in with_three_dies():
        pixels.fill((1.5, 2, 3, 100.0))
        pixels[1] = (4, 5, 6, 300)
        pixels[2:] = [(7, 8, 9, -1)]
        equal(list(pixels), [(1, 2, 3), (4, 5, 6), (7, 8, 9)])
    chain = Chain(Recorder(), [(RGB, 1), (RGBY, 1)])
    chain[:] = [(1, 2, 3, 300), (1, 2, 3, 4)]
    refuses(ValueError, "0 to 255", assign, chain, at[:], [0, (1, 2, 3, 300)])
    equal(list(chain), [(1, 2, 3), (1, 2, 3, 4)])


def case_a_slice_of_wider_values_is_checked_whole():
    for pixels, output in list(with_four_dies()) + list(with_three_dies()):
        pixels[:] = memoryview(array("H", range(9)))
        for code, bad in (("H", 300), ("b", -1)):
            values = memoryview(array(code, [9] * 8 + [bad]))
            refuses(ValueError, "0 to 255", assign, pixels, at[:], values)
        equal(
            ([color[:3] for color in pixels], output.count), ([(0, 1, 2), (3, 4, 5), (6, 7, 8)], 1)
        )


def case_every_value_of_a_slice_is_checked():
    for pixels, output in with_four_dies():
        for width in (3, 4):
            for die in range(width):
                for bad in (256, -1):
                    color = tuple([bad if place == die else 1 for place in range(width)])
                    refuses(ValueError, "0 to 255", assign, pixels, at[:2], [(1,) * width, color])
                    refuses(ValueError, "0 to 255", assign, pixels, 0, color)
        equal((sum(map(sum, pixels)), output.count), (0, 0))


def case_a_grey_after_a_fourth_value_leaves_the_yellow_die_dark():
    for pixels, output in with_four_dies():
        for write in (
            lambda: assign(pixels, at[1:], [0x282828] * 2),  # noqa: B023
            lambda: assign(pixels, at[1:], [(40, 40, 40)] * 2),  # noqa: B023
            lambda: assign(pixels, 2, 0x282828),  # noqa: B023
        ):
            pixels.fill((0, 0, 0, 255))
            write()
            equal(to_hex(output.frame[8:]), "28282800")


def case_a_corrections_settings_can_be_read_but_not_set():
    pixels = SK68xx(Recorder(), 1, RGBY, correction=Correction(gamma=2, gains=[1, 0.5, 0.25]))
    correction = pixels.correction
    for name, value in (
        ("gamma", 2),
        ("white", None),
        ("gains", (1, 0.5, 0.25)),
        ("use_yellow", False),
    ):
        refuses(AttributeError, f"a new Correction({name}=", setattr, correction, name, 6500)
        equal(getattr(correction, name), value)


def case_a_slice_of_a_chain_may_have_any_step():
    chain = Chain(Recorder(), [(RGB, 2), (RGBY, 3), (RGB, 1), (RGBY, 4)])
    for index in (at[::3], at[::-1], at[8:1:-2], at[1:9:5], at[::-4], at[4:5], at[7:2]):
        chain.fill(0)
        places = list(range(10)[index])
        flat = b"".join([bytes((0, 0, place + 1)) for place in places])
        for values in ([place + 1 for place in places], flat):
            chain[index] = values
            blues = [place + 1 if place in places else 0 for place in range(10)]
            equal([color[2] for color in chain], blues)


def case_a_subclass_keeps_its_own_way_of_reading():
    class Named(SK68xx):
        def __getitem__(self, index):
            return "mine"

    output = Recorder()
    pixels = Named(output, 1, RGBY)
    pixels[0] = 0x010101
    equal((pixels[0], to_hex(output.frame)), ("mine", "01010100"))
