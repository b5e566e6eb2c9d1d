<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-diamond-dicing">
    <comment>Diamond Dicing settings</comment>
    <sub-class-of type="application/json"/>
    <icon name="diamond-dicing"/>
    <glob pattern="*.diamond"/>
  </mime-type>
</mime-info>
