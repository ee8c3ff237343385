<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign settings = "/courses/${frame.course.id}/settings">
<@layout.page title="Copy to a new term">
  <@ui.crumbs><a href="${settings}">Settings</a></@ui.crumbs>
  <h1>Copy to a new term</h1>
  <p>The copy gets every published problem, every assignment with its points and rules, and the gradebook's weights, letters and columns. It has no students, work or extensions. This course stays as it is.</p>
  <@people.refusal error/>
  <form method="post" action="${settings}/copy">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=title required="" maxlength="200"/>
    <@ui.input name="term" label="Term" value=term maxlength="200" hint="Such as Fall 2027."/>
    <#if began??>
      <@ui.input name="firstDay" type="date" label="The first assignment opens on" value=firstDay
          hint="Here it opens on ${began}, a ${began.dayOfWeek?capitalize}. All dates move by the same number of days and keep their time of day, so choose the same weekday. Leave it empty to copy no dates."/>
    </#if>
    <@ui.checkbox "withStaff" "Bring the TAs and the other instructors along" withStaff/>
    <div class="actions"><button class="primary">Make the copy</button></div>
  </form>
</@layout.page>
