"""Properties > Render > Bake a Day."""
import atexit
import textwrap
from dataclasses import Field
from typing import Any

import bpy
from bpy.props import BoolProperty, FloatProperty, IntProperty, PointerProperty, StringProperty

from .job import Job
from .options import DECLARED, flag_of

POLL_SECONDS = 0.5
LETTER_WIDTH, MARGINS = 6, 60
"""Pixels at a scale of 1. Blender's labels do not wrap by themselves."""
job: Job | None = None


def property_of(entry: Field[Any]) -> Any:
    facts = entry.metadata
    makers: dict[type, Any] = {bool: BoolProperty, int: IntProperty, float: FloatProperty, str: StringProperty}
    limits = {"min": facts["least"], "max": facts["most"]} if facts["most"] else {}
    return makers[type(entry.default)](name=facts["label"], description=facts["help"], default=entry.default,
                                       options=set(), **limits)


class Settings(bpy.types.PropertyGroup):  # type: ignore[misc]
    __annotations__ = {
        "output": StringProperty(name="Folder", description="Where the frames go. A stopped bake goes on there",
                                 subtype="DIR_PATH", default="//day",
                                 options={"PATH_SUPPORTS_BLEND_RELATIVE"} if bpy.app.version >= (4, 5) else set()),
        "selected": BoolProperty(name="Selected Only", options=set(),
                                 description="Bake only the selected objects. The others still cast shadows"),
        **{entry.name: property_of(entry) for entry in DECLARED}}


def words_of(context: Any) -> list[str]:
    settings = context.scene.lmc_bake
    words = [f"--output={bpy.path.abspath(settings.output)}"]
    for entry in DECLARED:
        value = 0 if entry.name == "atlases" and settings.density else getattr(settings, entry.name)
        words.append(flag_of(entry.name if value else "no_" + entry.name) if isinstance(value, bool) else
                     f"{flag_of(entry.name)}={value}")
    return words + [f"--objects={item.name}" for item in selected_objects(context) if settings.selected]


def selected_objects(context: Any) -> list[Any]:
    return [item for item in context.view_layer.objects.selected
            if item.type in ("MESH", "CURVE", "SURFACE", "FONT") or item.is_instancer]


def is_baking() -> bool:
    return job is not None and job.running


def follow_job() -> float | None:
    if job:
        job.poll()
    for window in bpy.context.window_manager.windows:
        for area in window.screen.areas:
            if area.type == "PROPERTIES":
                area.tag_redraw()
    return POLL_SECONDS if is_baking() else None


def stop_job() -> None:
    if job:
        job.stop()


class LMC_OT_bake_day(bpy.types.Operator):  # type: ignore[misc]
    """Bake in the background, from the scene as it is now"""
    bl_idname, bl_label = "lmc.bake_day", "Bake"

    @classmethod
    def poll(cls, context: Any) -> bool:
        return not is_baking()

    def execute(self, context: Any) -> set[str]:
        global job
        settings = context.scene.lmc_bake
        if not settings.output or (settings.output.startswith("//") and not bpy.data.filepath):
            self.report({"ERROR"}, "Choose a folder, or save the file so that the folder can lie beside it")
        elif settings.selected and not selected_objects(context):
            self.report({"ERROR"}, "No mesh is selected")
        else:
            job = Job(words_of(context))
            bpy.app.timers.register(follow_job, persistent=True)
            return {"FINISHED"}
        return {"CANCELLED"}


class LMC_OT_stop_bake(bpy.types.Operator):  # type: ignore[misc]
    """Stop the bake. Finished frames are kept"""
    bl_idname, bl_label = "lmc.stop_bake", "Stop"

    def execute(self, context: Any) -> set[str]:
        stop_job()
        return {"FINISHED"}


class LMC_PT_bake_day(bpy.types.Panel):  # type: ignore[misc]
    bl_label, bl_space_type, bl_region_type, bl_context = "Bake a Day", "PROPERTIES", "WINDOW", "render"

    def draw(self, context: Any) -> None:
        layout, settings = self.layout, context.scene.lmc_bake
        if is_baking():
            layout.operator(LMC_OT_stop_bake.bl_idname, icon="CANCEL")
        else:
            layout.operator(LMC_OT_bake_day.bl_idname, icon="RENDER_STILL")
        if job:
            self.draw_text(context, job.status, "ERROR" if job.failed else "TIME" if job.running else "INFO")
            for warning in job.warnings:
                self.draw_text(context, warning, "ERROR")
        form = layout.column()
        form.use_property_split, form.use_property_decorate, form.enabled = True, False, not is_baking()
        unused = {"atlases": settings.density > 0, "frames": bool(settings.times), "latitude": settings.animated,
                  "date": settings.animated, "sun": settings.animated and settings.direct_sun}
        for name in Settings.__annotations__:
            row = form.row()
            row.active = not unused.get(name)
            if name == "sun":
                row.prop_search(settings, name, context.scene, "objects", icon="LIGHT_SUN")
            elif name == "probes":
                row.prop_search(settings, name, bpy.data, "collections")
            else:
                row.prop(settings, name)

    def draw_text(self, context: Any, text: str, icon: str) -> None:
        letters = (context.region.width / context.preferences.system.ui_scale - MARGINS) / LETTER_WIDTH
        column = self.layout.column(align=True)
        for number, line in enumerate(textwrap.wrap(text[:1].upper() + text[1:], max(int(letters), 10))):
            column.label(text=line, icon="BLANK1" if number else icon)


CLASSES = (Settings, LMC_OT_bake_day, LMC_OT_stop_bake, LMC_PT_bake_day)


def register() -> None:
    for item in CLASSES:
        bpy.utils.register_class(item)
    bpy.types.Scene.lmc_bake = PointerProperty(type=Settings)
    atexit.register(stop_job)


def unregister() -> None:
    stop_job()
    atexit.unregister(stop_job)
    del bpy.types.Scene.lmc_bake
    for item in reversed(CLASSES):
        bpy.utils.unregister_class(item)
