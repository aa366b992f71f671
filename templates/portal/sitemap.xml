<?xml version="1.0" encoding="UTF-8"?>
<{{ elements.0 }} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{%- for path in paths %}
<{{ elements.1 }}><loc>{{ base_url }}{{ path }}</loc></{{ elements.1 }}>
{%- endfor %}
</{{ elements.0 }}>
