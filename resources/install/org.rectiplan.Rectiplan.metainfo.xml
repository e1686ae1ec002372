<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rectiplan.Rectiplan</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Rectiplan</name>
  <summary>Turn a sketch or a list of rooms into a floorplan</summary>
  <description>
    <p>
      Draw walls roughly, or say which rooms must touch, and Rectiplan shows a floorplan in which every wall
      is horizontal or vertical. Where none exists, it points at the rooms that fail and offers fixes.
    </p>
  </description>
  <launchable type="desktop-id">org.rectiplan.Rectiplan.desktop</launchable>
  <provides>
    <binary>rectiplan</binary>
    <mediatype>application/x-rectiplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
