<#-- What a derivation's form tells the student, for a paper or an LMS. -->
<#macro derivation form>
  <table class="givens">
    <#list form.symbols() as symbol>
      <tr><td><span class="math">${symbol.tex()}</span></td><td>${symbol.size()}</td><td>${symbol.meaning()?no_esc}</td></tr>
    </#list>
  </table>
  <p class="givens">
    <#list form.facts() as fact>${fact?no_esc}. </#list>
    <#if form.solving()>Solve <span class="math">${form.start()}</span>.
    <#elseif form.single()>Give one expression<#if form.start()?has_content> for <span class="math">${form.start()}</span></#if>.
    <#else>Start from <span class="math">${form.start()}</span>, and show your steps.</#if>
    <#if form.goal()?has_content>The conclusion has the form <span class="math">${form.start()} ${form.goal()} \cdots</span>.</#if>
    <#if form.allowed()?has_content>The result may use only <span class="math">${form.allowed()}</span>.</#if>
  </p>
</#macro>
