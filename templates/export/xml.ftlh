<#-- These templates write XML, which HTML's escaping also suits. -->
<#macro cdata html><![CDATA[${html?replace("]]>", "]]&gt;")?no_esc}]]></#macro>

<#function decimal points><#return points?string("0.######")></#function>
