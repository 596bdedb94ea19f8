"""What test_new_subject.py runs in its copy of the product, which has the subject of pins and no questions on it."""


async def test_the_menu_leads_to_it(world):
    student = world.user("en")
    assert "/pin" in await student.send("/help")
    await student.send("/start")
    await student.tap("Joints")
    assert student.screen.buttons[:2] == ["Pins", "Welded joints"]
    assert "For example: 30" in await student.tap("Pins")
    assert student.screen.has_photo


async def test_its_command_solves_it(world):
    student = world.user("en")
    await student.send("/pin F=30 A=400")
    assert "The pin bears τ = 75.0 MPa." in await student.tap("Show the solution")


async def test_it_can_be_practised(world):
    student = world.user("en")
    await student.send("/practice")
    assert "Pin in shear" in await student.tap("Pins")


async def test_the_quiz_does_without_it(world):
    student = world.user("en")
    await student.send("/quiz")
    assert "Pins" not in student.screen.buttons
    assert "1 of 5" in await student.tap("All topics mixed")
