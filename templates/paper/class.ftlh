<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/planning/shared.ftlh" as planning>
<#import "shared.ftlh" as shared>
<#assign address = planning.address(assignment)>
<@layout.page title="${assignment.title} on paper">
  <@ui.crumbs><a href="${address}">${assignment.title}</a></@ui.crumbs>
  <h1>On paper</h1>
  <@shared.needs needs/>
  <#if assignment.schedule?? && !closed>
    <@ui.notice "warn">This assignment has dates, so students can open the same problems online from ${frame.when(assignment.schedule.opens)}.
      For an exam on paper only, leave it without dates until it has been sat.</@ui.notice>
  </#if>
  <h2>Print</h2>
  <p>Each of ${ui.count(students, "student")} gets a paper with their name and their own variants. Those are kept, so printing again gives the same papers.</p>
  <form class="toolbar" method="post" action="${address}/paper">
    <@layout.csrf/>
    <#if sections?has_content>
      <@ui.select name="section" label="Section"><@ui.option "" "All"/><#list sections as section><@ui.option section section/></#list></@ui.select>
    </#if>
    <button class="primary">Download papers and keys</button>
  </form>
  <@shared.printing/>
  <p><a href="${address}/print">Print papers without names</a></p>
  <h2>Type the papers in</h2>
  <p>Type each student's answers, and plim marks them with errors carried forward. Or type their points.</p>
  <ol>
    <#list assignment.items as item>
      <li><a href="${address}/paper/${item.id}"><#list plan.places[item?index].pool as problem>${problem.title()}<#sep>, or </#list></a></li>
    </#list>
  </ol>
</@layout.page>
