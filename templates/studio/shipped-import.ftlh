<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "import-form.ftlh" as choice>
<#assign plan = form.plan shipped = studio.problems() + "/shipped" verdicts = {
  "CONFLICT": {"title": "Different in your course", "words": "Your course has its own version of these. Tick one to put the shipped version in its place. A problem's history keeps yours."},
  "CHANGED": {"title": "Newer revisions", "words": "Nobody has edited these in your course. Students keep the data that they have."},
  "NEW": {"title": "New", "words": "A new assignment has no dates, so students do not see it yet."},
  "BEHIND": {"title": "Edited in your course", "words": "Nothing newer has shipped. Tick one to go back to the shipped version."}
}>

<@studio.page title="Take shipped files">
  <@studio.crumbs "Shipped sets" shipped/>
  <h1>What will change</h1>
  <#if form.error?has_content><@ui.notice "bad">${form.error}</@ui.notice></#if>
  <#list plan.faults>
    <@ui.notice "bad">
      <p><strong>These files have faults, so nothing can be taken.</strong> Tell whoever runs this server.</p>
      <ul><#items as fault><li><@studio.message fault/></li></#items></ul>
    </@ui.notice>
  </#list>
  <#if !plan.rows?has_content && !plan.faults?has_content><@ui.notice "good">Your course is up to date.</@ui.notice></#if>
  <form method="post" action="${shipped}/import">
    <input type="hidden" name="set" value="${set}">
    <@choice.fields form verdicts "shipped set"/>
    <div class="actions">
      <#if plan.rows?has_content && !plan.faults?has_content><button class="primary">Take what is ticked</button></#if>
      <a class="button" href="${shipped}">Back</a>
    </div>
  </form>
</@studio.page>
