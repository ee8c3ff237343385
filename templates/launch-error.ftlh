<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title=title>
  <@ui.notice "bad">${sentence}</@ui.notice>
</@layout.page>
