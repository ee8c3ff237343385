<#import "/ui.ftlh" as ui>
<#import "givens.ftlh" as givens>
<#import "sheets.ftlh" as sheets>
<#assign paper = view.paper plan = view.plan single = view.problems?size == 1>

<#macro lines count><div class="lines"><#list 1..count as line><div></div></#list></div></#macro>

<#macro box label class=""><p class="answer-line">${label} <span class="box ${class}"></span></p></#macro>

<#macro lettered part rows>
  <table class="lettered"><#list rows as row><tr><th><span>${part.letters[row?index]}</span></th><td>${row.html()?no_esc}</td></tr></#list></table>
</#macro>

<#-- Any kind that is not named here is a written answer. -->
<#macro room part>
  <#local form = part.form() kind = part.kind() length = [[4 + 2 * part.points?ceiling, 7]?max, 14]?min>
  <#if kind == "number">
    <div class="working"></div><@box "Answer"/>
  <#elseif kind == "interval">
    <div class="working"></div><@box "Answer" "long"/>
  <#elseif kind == "matrix">
    <div class="working"></div>
    <table class="entries">
      <#if form.labels()?has_content && form.cells()[0]?size gt 1><tr><th></th><#list form.labels() as name><th class="above">${name}</th></#list></tr></#if>
      <#list form.cells() as row>
        <tr><th><#if form.labels()?has_content>${form.labels()[row?index]}<#elseif row?is_first>Answer</#if></th><#list row as cell><td></td></#list></tr>
      </#list>
    </table>
  <#elseif kind == "choice">
    <p class="givens">${form.several()?then("Circle the letters of all that apply.", "Circle one letter.")}</p>
    <@lettered part form.boxes()/>
  <#elseif kind == "proof">
    <p class="givens">Write the letters of the proof's lines in order. Leave out any that do not belong.</p>
    <@lettered part form.cards()/>
    <@box "Order" "long"/>
  <#elseif kind == "derivation">
    <@givens.derivation form/>
    <@lines form.single()?then(3, length)/>
  <#else>
    <@lines length/>
  </#if>
</#macro>

<#macro data set>
  <#list set.blocks>
    <figure class="data">
      <figcaption>Your data: <code>${set.file.stem()}</code></figcaption>
      <div>
        <#items as block>
          <table>
            <thead><tr><td></td><#list set.file.header() as name><th>${name}</th></#list></tr></thead>
            <tbody><#list block as row><tr><#list row as cell><td>${cell?has_content?then(cell, "–")}</td></#list></tr></#list></tbody>
          </table>
        </#items>
      </div>
    </figure>
  <#else>
    <p class="needs-file">This problem needs the file <code>${set.name}</code>, with ${ui.count(set.file.rows(), "row")} of
      <#list set.file.header() as name><code>${name}</code><#sep>, </#list>.</p>
  </#list>
</#macro>

<@sheets.booklet view "paper">
  <header>
    <#if view.course?has_content><p class="course">${view.course}</p></#if>
    <h1>${plan.title}</h1>
    <p class="terms"><#if plan.minutes??>${ui.count(plan.minutes, "minute")} · </#if><#if !single>${ui.count(view.problems?size, "problem")} · </#if>${sheets.worth(paper.points())}</p>
    <div class="candidate">
      <div><span>Name</span>${paper.name}</div>
      <div><span>Student number</span>${paper.studentNumber}</div>
      <div><span>Variant</span><code>${paper.code}</code></div>
    </div>
    <#if !single>
      <table class="tally">
        <thead><tr><th colspan="2">Problem</th><th class="num">Points</th><th class="num">Earned</th></tr></thead>
        <tbody>
          <#list view.problems as problem>
            <tr>
              <td>${problem.place.number}</td>
              <td>${problem.place.title()}<#list problem.data?filter(set -> !set.blocks?has_content) as set><small>Needs the file <code>${set.name}</code></small></#list></td>
              <td class="num">${ui.points(problem.place.points)}</td><td></td>
            </tr>
          </#list>
        </tbody>
        <tfoot><tr><th colspan="2">Total</th><td class="num">${ui.points(paper.points())}</td><td></td></tr></tfoot>
      </table>
    </#if>
    <p class="rules">Write each answer in its box or on its lines. Give numbers to four significant digits, unless a part says otherwise.</p>
    ${plan.notesHtml?no_esc}
  </header>
  <#list view.problems as problem>
    <section class="problem<#if !single> own-page</#if>">
      <#if !single || problem.place.title() != plan.title>
        <h2>Problem ${problem.place.number}. ${problem.place.title()} <small>${sheets.worth(problem.place.points)} · variant <code>${problem.place.code}</code></small></h2>
      </#if>
      <#list problem.data as set><@data set/></#list>
      <#list problem.parts as part>
        <div class="part">
          <h3><#if !single>${problem.place.number}.</#if>${part?counter} <small>${sheets.worth(part.points)}</small></h3>
          <div>${part.promptHtml?no_esc}<@room part/></div>
        </div>
      </#list>
      ${problem.closingHtml?no_esc}
    </section>
  </#list>
  <p class="end">End of paper</p>
</@sheets.booklet>
