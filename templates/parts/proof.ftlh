<#-- Without JavaScript a student numbers the lines. part-proof.js turns the same inputs into two lists. -->
<div class="answer-proof" role="group" aria-labelledby="${label}" aria-describedby="${described}"<#if disabled> data-disabled</#if>>
  <p class="hint">Number the lines of the proof in order. Leave out any that do not belong.</p>
  <ul class="proof-lines">
    <#list form.cards() as card>
      <li>
        <select name="${field}" aria-label="Place in the proof" aria-describedby="${label}-line-${card?counter}"<#if disabled> disabled</#if>>
          <option value="">Not used</option>
          <#list 1..form.cards()?size as place>
            <option<#if place == card.position()> selected</#if>>${place}</option>
          </#list>
        </select>
        <span class="proof-text" id="${label}-line-${card?counter}">${card.html()?no_esc}</span>
      </li>
    </#list>
  </ul>
</div>
