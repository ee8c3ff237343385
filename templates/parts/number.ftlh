<input type="text" class="answer-number" name="${field}" value="${form.typed()}" aria-labelledby="${label}"
       aria-describedby="${described}" autocomplete="off" autocapitalize="off" spellcheck="false"<#if disabled> disabled</#if>>
