<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign person = member.enrolment.person here = "${people.path()}/${person.id}">
<@layout.page title="Drop ${person.name}?">
  <@people.crumbs><a href="${here}">${person.name}</a></@people.crumbs>
  <h1>Drop ${person.name}?</h1>
  <p>They lose access to this course at once, and leave the gradebook and its exports.</p>
  <p>Nothing is deleted. <#if submissions gt 0>Their ${ui.count(submissions, "submission")} and their grades are kept, and you<#else>You</#if> can bring them back at any time.</p>
  <div class="actions">
    <@ui.post "${here}/drop" "Drop from the course" "danger"/>
    <a class="button" href="${here}">Cancel</a>
  </div>
</@layout.page>
