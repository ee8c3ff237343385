<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#function odds chance>
  <#return (chance < 0.000001)?then("less than 1 in a million", "about 1 in " + (1 / [chance, 0.000001]?max)?string("0.#E0")?number?string("0"))>
</#function>
<#macro work person><a href="/courses/${frame.course.id}/gradebook/students/${person.id}/assignments/${assignment.id}">${person.name}</a></#macro>
<#macro all people><#list people as person><@work person/><#sep>, </#list></#macro>
<@layout.page title="Answers that fit a classmate: ${assignment.title}" width="wide" styles=["gradebook.css"]>
  <@shared.heading assignment "/matches"/>
  <div class="measure">
    <p>Each flag is a reason to ask, and no proof: working together on one computer does it too, and a classmate may know nothing.
      Only staff see this page, and it changes no grade.</p>

    <h2>Numbers that fit a classmate's key</h2>
    <p class="meta">They miss the student's own key and fit one classmate's, on several parts. Known mistakes and errors carried forward are left out.</p>
    <#list report.flags as flag>
      <section class="card">
        <h3><@work flag.student/> fits the keys of <@work flag.classmate/></h3>
        <p class="meta">The chance that an honest class of ${report.classSize} shows a coincidence this strong is ${odds(flag.chance)}.</p>
        <@ui.table "Evidence ${flag?counter}" "dense">
          <thead><tr><th>Problem</th><th class="num">Part</th><th class="num">Answer</th><th class="num">Own key</th><th class="num">Classmate's key</th></tr></thead>
          <tbody>
            <#list flag.evidence as row><tr><td>${row.problem}</td><td class="num">${row.part}</td><td class="num">${row.answer}</td><td class="num">${row.ownKey}</td><td class="num">${row.otherKey}</td></tr></#list>
          </tbody>
        </@ui.table>
      </section>
    <#else>
      <p class="muted">No pair is beyond what chance gives in a class of ${report.classSize}.</p>
    </#list>

    <h2>The same wrong numbers</h2>
    <p class="meta">Typed by students whose keys differ, on several parts. Here and above, a pair is shown if an honest class has such a pair with a chance of at most 1 in 20.</p>
    <#list report.sharers as group>
      <section class="card">
        <h3><@all group.students/></h3>
        <p class="meta">The chance that an honest class of ${report.classSize} shows a coincidence this strong is ${odds(group.chance)}.</p>
        <@ui.table "Shared numbers ${group?counter}" "dense">
          <thead><tr><th>Problem</th><th class="num">Part</th><th class="num">Answer</th><th>Typed by</th></tr></thead>
          <tbody>
            <#list group.numbers as row>
              <tr>
                <td>${row.problem}</td><td class="num">${row.part}</td><td class="num">${row.answer}</td>
                <td><#if row.students?size == group.students?size>${(row.students?size == 2)?then("Both", "All")}<#else>${row.students?map(person -> person.name)?join(", ")}</#if></td>
              </tr>
            </#list>
          </tbody>
        </@ui.table>
      </section>
    <#else>
      <p class="muted">No pair is beyond what chance gives.</p>
    </#list>

    <h2>The same long derivation or written answer</h2>
    <p class="meta">Equal in every character but spaces and line breaks. A right derivation can be the natural one, or come from the lecture notes.</p>
    <#list writings as same>
      <section class="card">
        <h3><@all same.students/></h3>
        <p class="meta">${same.problem}, part ${same.part}: ${same.students?size} of the ${same.answered} who answered.<#if same.flawed> <@ui.badge "warn">Not fully right</@ui.badge></#if></p>
        <details><summary>What they typed</summary><pre class="wrap">${same.typed}</pre></details>
      </section>
    <#else>
      <p class="muted">No two are the same.</p>
    </#list>
  </div>
</@layout.page>
