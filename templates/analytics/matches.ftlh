<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#function odds chance>
  <#return (chance < 0.000001)?then("less than 1 in a million", "about 1 in " + (1 / [chance, 0.000001]?max)?string("0.#E0")?number?string("0"))>
</#function>
<#macro work person><a href="/courses/${frame.course.id}/gradebook/students/${person.id}/assignments/${assignment.id}">${person.name}</a></#macro>
<@layout.page title="Answers that fit a classmate: ${assignment.title}" width="wide" styles=["gradebook.css"]>
  <@shared.heading assignment "/matches"/>
  <div class="measure">
    <p>These students gave numbers that miss their own key and fit one classmate's, on several parts. That is a reason to ask, and no proof:
      working together on one computer does it too, and the classmate may know nothing. Only staff see this page, and it changes no grade.</p>
    <#list report.flags as flag>
      <section class="card">
        <h2><@work flag.student/> fits the keys of <@work flag.classmate/></h2>
        <p class="meta">The chance that an honest class of ${report.classSize} shows a coincidence this strong is ${odds(flag.chance)}.</p>
        <@ui.table "Evidence ${flag?counter}" "dense">
          <thead><tr><th>Problem</th><th class="num">Part</th><th class="num">Answer</th><th class="num">Own key</th><th class="num">Classmate's key</th></tr></thead>
          <tbody>
            <#list flag.evidence as row><tr><td>${row.problem}</td><td class="num">${row.part}</td><td class="num">${row.answer}</td><td class="num">${row.ownKey}</td><td class="num">${row.otherKey}</td></tr></#list>
          </tbody>
        </@ui.table>
      </section>
    <#else>
      <p class="empty">No pair is beyond what chance gives in a class of ${report.classSize}.</p>
    </#list>
    <p class="meta">A pair is shown if that chance is at most 1 in 20. Number parts alone are compared. Known mistakes and errors carried forward are left out.</p>
  </div>
</@layout.page>
