<#import "shared.ftlh" as studio>

<@studio.page title=title>
  <@studio.crumbs "Function reference" studio.problems() + "/reference"/>
  <div class="guide">${html?no_esc}</div>
</@studio.page>
