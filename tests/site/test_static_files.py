def test_styles_are_served_without_a_collectstatic_step(client):
    response = client.get("/static/vendor/tabler/tabler.min.css")
    assert response.status_code == 200
    assert b"Tabler" in response.getvalue()[:100]
