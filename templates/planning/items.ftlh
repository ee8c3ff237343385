<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as planning>
<#assign here = planning.address(assignment) + "/items">
<@layout.page title="Problems of ${assignment.title}">
  <@planning.heading assignment "/items" leaks error/>
  <#list rows>
    <form method="post" action="${here}/arrange">
      <@layout.csrf/>
      <@ui.table "Problems of this assignment">
        <thead><tr><th scope="col">Position</th><th scope="col">Problem</th><th scope="col">Points</th><td></td></tr></thead>
        <tbody>
          <#items as row>
            <tr>
              <td><input name="position-${row.item.id}" value="${row.position}" size="2" inputmode="numeric" aria-label="Position of problem ${row.item.number}"></td>
              <th scope="row"><#if row.item.isPool()><span class="muted">One of:</span> </#if>${row.problems?map(problem -> problem.title)?join("; ")}</th>
              <td><input name="points-${row.item.id}" value="${row.points}" size="3" aria-label="Points of problem ${row.item.number}"></td>
              <td class="num"><button class="link" form="remove" formaction="${here}/${row.item.id}/remove">Remove<span class="visually-hidden"> problem ${row.item.number}</span></button></td>
            </tr>
          </#items>
        </tbody>
        <tfoot><tr><th scope="row" colspan="2">Total</th><td colspan="2">${ui.points(assignment.points())}</td></tr></tfoot>
      </@ui.table>
      <div class="actions"><button>Save order and points</button></div>
    </form>
    <form id="remove" method="post"><@layout.csrf/></form>
  <#else>
    <p class="empty">This assignment has no problems yet, so students do not see it.</p>
  </#list>

  <h2>Add problems</h2>
  <#list offered>
    <form method="post" action="${here}/add">
      <@layout.csrf/>
      <#items as folder, problems>
        <#assign chosen = problems?filter(problem -> adding.chosen?seq_contains(problem.problemId?c))>
        <details<#if chosen?has_content || offered?size == 1> open</#if>>
          <summary>${folder?has_content?then(folder, "Other")} <span class="muted">(${problems?size})</span></summary>
          <#list problems as problem>
            <@ui.checkbox name="problem" label=problem.title value=problem.problemId checked=adding.chosen?seq_contains(problem.problemId?c)/>
          </#list>
        </details>
      </#items>
      <@ui.input name="points" label="Points for each" value=adding.points class="short" hint="Empty: the points of its own parts, or for a pool the largest of these."/>
      <@ui.input name="draws" label="Problems to draw" type="number" value=adding.draws class="short" min="1"
        hint="Makes them a pool, from which each student gets this many at random. Empty: everyone gets them all."/>
      <div class="actions"><button class="primary">Add</button></div>
    </form>
  <#else>
    <p class="empty">The course has no other problems. Write or import some under <a href="/courses/${frame.course.id}/problems">Problems</a>.</p>
  </#list>
</@layout.page>
