<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lmc">
    <comment>LMC compressed lighting</comment>
    <icon name="lmc-studio"/>
    <glob pattern="*.lmc"/>
    <magic priority="50">
      <match type="string" offset="0" value="\x89LMC\r\n\x1a\n"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-lmc-project">
    <comment>LMC Studio project</comment>
    <sub-class-of type="application/json"/>
    <icon name="lmc-studio"/>
    <glob pattern="*.lmcproj"/>
  </mime-type>
</mime-info>
