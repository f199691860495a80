<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tabuscope-project">
    <comment>Tabuscope project</comment>
    <sub-class-of type="application/json"/>
    <icon name="tabuscope"/>
    <glob pattern="*.tabuscope"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;tabuscope-project&quot;"/>
    </magic>
  </mime-type>
</mime-info>
