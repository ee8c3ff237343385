<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "import-form.ftlh" as choice>
<#assign plan = form.plan error = form.error folder = studio.problems() + "/folder" verdicts = {
  "CONFLICT": {"title": "Conflicts", "words": "Importing these could undo an edit that was made in the browser, or that someone imported from another copy of the folder. Tick one to put the folder's version in its place. A problem's history keeps the other."},
  "CHANGED": {"title": "Changed in the folder", "words": "Nobody has edited these in the browser."},
  "NEW": {"title": "New", "words": "A new assignment has no dates, so students do not see it yet."},
  "BEHIND": {"title": "Newer in the course", "words": "These were edited or deleted in the course, and the folder has an older version. Tick one to go back to it."}
}>

<@studio.page title="Preview of the import">
  <@studio.crumbs "Import or export" folder/>
  <h1>What the import will change</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <#list plan.faults>
    <@ui.notice "bad">
      <p><strong>The folder has faults, so nothing can be imported.</strong> Mend them, and upload it again.</p>
      <ul><#items as fault><li><@studio.message fault/></li></#items></ul>
    </@ui.notice>
  </#list>
  <#if !plan.rows?has_content && !plan.faults?has_content><@ui.notice "good">The course already has all that is in this folder.</@ui.notice></#if>
  <form method="post" action="${folder}/import">
    <@choice.fields form verdicts "folder"/>
    <p class="meta">${ui.count(plan.same, "file is", "files are")} the same. An import deletes no problem and no assignment.</p>
    <#if plan.notes?has_content><p class="meta">Left out, as they are notes and not problems: ${plan.notes?join(", ")}.</p></#if>
    <#list plan.courseOnly>
      <details>
        <summary>${ui.count(plan.courseOnly?size, "file is", "files are")} only in the course</summary>
        <ul class="small"><#items as path><li>${path}</li></#items></ul>
      </details>
    </#list>
    <div class="actions">
      <#if plan.rows?has_content && !plan.faults?has_content><button class="primary">Import what is ticked</button></#if>
      <button formaction="${folder}/cancel">Cancel</button>
    </div>
  </form>
</@studio.page>
