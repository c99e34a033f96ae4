"""Bakes a day of lightmaps for LMC Studio. As an add-on, it has a panel in the Render properties."""
bl_info = {
    "name": "LMC Studio: Bake a Day",
    "description": "Bake lightmaps for each time of a day with Cycles",
    "blender": (3, 4, 0),
    "location": "Properties > Render > Bake a Day",
    "category": "Render",
}


def register() -> None:
    from . import panel
    panel.register()


def unregister() -> None:
    from . import panel
    panel.unregister()
