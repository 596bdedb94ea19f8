"""Ways into the tutor."""

LAP = "/weld нахлёсточное, фланговые швы, проверить прочность, Э42, F=30 k=8 l=60 [σр]=160"


async def begin(student, button, command=LAP):
    await student.send(command)
    return await student.tap(button)
