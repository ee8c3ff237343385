<#import "givens.ftlh" as givens>
<#if part.kind() == "derivation">
  <@givens.derivation part.form()/>
<#elseif part.kind() == "proof">
  <p>Put the lines of the proof in order. Leave out any that do not belong.</p>
  <ol><#list part.form().cards() as card><li>${card.html()?no_esc}</li></#list></ol>
</#if>
