<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rectiplan">
    <comment>Rectiplan plan</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.rectiplan.Rectiplan"/>
    <glob pattern="*.rectiplan"/>
  </mime-type>
</mime-info>
