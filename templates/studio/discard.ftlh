<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<@studio.page title="Discard your draft">
  <@studio.crumbs draft.path address/>
  <h1>Discard your draft?</h1>
  <p>These changes are lost for good. Nothing that is published changes.</p>
  <@studio.difference difference/>
  <div class="actions">
    <@ui.post "${address}/discard" "Discard the draft" "danger"><input type="hidden" name="seen" value="${draft.version}"></@ui.post>
    <a class="button" href="${address}">Keep editing</a>
  </div>
</@studio.page>
