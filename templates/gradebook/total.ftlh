<#import "/ui.ftlh" as ui>

<#-- One student's total and how it came about. Each assignment links to base/assignments/ID. -->
<#macro explain gradebook line base>
  <#local total = line.total weighted = gradebook.scheme.categories?has_content counting = total.subtotals?filter(each -> each.counts())>
  <#if total.percent??>
    <p class="course-total"><strong>${total.shown()}%</strong><#if total.letter?has_content> <span>${total.letter}</span></#if></p>
    <p class="meta">From the work that is due so far.<#if line.provisional()> It may rise: an answer waits for staff.</#if></p>
  <#else>
    <p class="empty">There is no total yet. Work counts once it is due.</p>
  </#if>
  <#list total.subtotals as subtotal>
    <#if weighted>
      <h2>${subtotal.category.name} <span class="meta">${ui.points(subtotal.category.weight)}% of the grade<#if subtotal.category.dropLowest gt 0>; the lowest ${(subtotal.category.dropLowest == 1)?then("score is", "${subtotal.category.dropLowest} scores are")} dropped</#if></span></h2>
    </#if>
    <#list subtotal.columns>
      <@ui.table subtotal.category.name "breakdown">
        <thead><tr><th>Work</th><th class="num">Points</th><th class="num">Out of</th><th>Note</th></tr></thead>
        <tbody><#items as i><@row gradebook.columns[i] line.cells[i] subtotal.dropped?seq_contains(i) base/></#items></tbody>
        <#if subtotal.counts()>
          <tfoot><tr><th scope="row">Counted</th><td class="num">${ui.points(subtotal.earned)}</td><td class="num">${ui.points(subtotal.possible)}</td><td>${subtotal.shown()}%</td></tr></tfoot>
        </#if>
      </@ui.table>
    <#else>
      <p class="muted">Nothing here yet.</p>
    </#list>
  </#list>
  <#if gradebook.uncounted()?has_content>
    <h2>Not part of the grade</h2>
    <@ui.table "Not part of the grade" "breakdown">
      <thead><tr><th>Work</th><th class="num">Points</th><th class="num">Out of</th><th>Note</th></tr></thead>
      <tbody>
        <#list gradebook.columns as column><#if !gradebook.scheme.counts(column)><@row column line.cells[column?index] false base false/></#if></#list>
      </tbody>
    </@ui.table>
  </#if>
  <#if weighted && total.percent??>
    <h2>How it adds up</h2>
    <p class="sum">
      (<#list counting as subtotal><span class="nowrap">${ui.points(subtotal.category.weight)} × ${subtotal.shown()}%</span><#sep> + </#list>)
      / ${ui.points(total.weightSoFar())} = <strong>${total.shown()}%</strong>
    </p>
    <#if counting?size < total.subtotals?size><p class="meta">A category in which nothing counts yet is left out, with its weight.</p></#if>
  </#if>
  <#list gradebook.scheme.letters>
    <p class="meta">Letters: <#items as letter><span class="nowrap">${letter.letter} from ${ui.points(letter.lowest)}%</span><#sep>, </#items>.</p>
  </#list>
</#macro>

<#macro row column cell dropped base graded=true>
  <#local state = cell.state.name()>
  <tr<#if dropped> class="dropped"</#if>>
    <th scope="row"><#if column.typed>${column.title}<#else><a href="${base}/assignments/${column.id}">${column.title}</a></#if></th>
    <td class="num">${cell.hasScore()?then(cell.shown(), "–")}</td>
    <td class="num">${ui.points((state == "HELD" || state == "EXCUSED")?then(column.points, cell.possible))}</td>
    <td>
      <#if state == "MISSING"><@ui.badge "bad">missing</@ui.badge>
      <#elseif state == "EXCUSED"><@ui.badge "quiet">excused</@ui.badge>
      <#elseif state == "HELD"><@ui.badge "quiet">not released</@ui.badge>
      <#elseif graded && !cell.counts><@ui.badge "quiet">${column.typed?then("not entered", "not due yet")}</@ui.badge></#if>
      <#if state == "PENDING"><@ui.badge "warn">pending</@ui.badge></#if>
      <#if cell.late><@ui.badge "quiet">late</@ui.badge></#if>
      <#if cell.overridden><@ui.badge>set by staff</@ui.badge></#if>
      <#if dropped><@ui.badge>dropped</@ui.badge></#if>
    </td>
  </tr>
</#macro>
