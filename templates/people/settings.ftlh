<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign here = "/courses/${frame.course.id}/settings">
<@layout.page title="Settings">
  <h1>Settings</h1>
  <@people.refusal error/>
  <form method="post" action="${here}">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=title required="" maxlength="200"/>
    <@ui.input name="term" label="Term" value=term maxlength="200"/>
    <@ui.select name="zone" label="Time zone" hint="Dates are typed and shown in this zone. Changing it moves no deadline: each stays the same moment, and shows another time.">
      <#list zones as id><@ui.option id id?replace("_", " ") zone/></#list>
    </@ui.select>
    <div class="actions"><button class="primary">Save</button></div>
  </form>
  <h2>Scripts</h2>
  <p>Read the class's work from R or Python, and write scores and extensions.</p>
  <p><a class="button" href="${here}/tokens">API tokens…</a></p>
  <h2>Your LMS</h2>
  <p><a href="/courses/${frame.course.id}/lms">See the linked courses, their rosters and the scores sent there.</a></p>
  <h2>Another term</h2>
  <p>Start a new course with the same problems and assignments, and all dates moved.</p>
  <p><a class="button" href="${here}/copy">Copy to a new term…</a></p>
  <h2>When the course is over</h2>
  <p>An archived course keeps everything, and its members can still read it. It takes no work, and its grades cannot change.</p>
  <div class="actions">
    <#if frame.course.archived><@ui.post "${here}/unarchive" "Bring back into use"/><#else><@ui.post "${here}/archive" "Archive the course"/></#if>
    <a class="button danger" href="${here}/delete">Delete…</a>
  </div>
</@layout.page>
