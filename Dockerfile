FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 COATLEDGER_DATA=/data

COPY . /src
RUN pip install --no-cache-dir --constraint /src/constraints.txt /src \
    && useradd --uid 10001 --create-home coatledger \
    && install -d -o coatledger -g coatledger -m 700 /data /backups

USER coatledger
WORKDIR /home/coatledger
VOLUME /data
EXPOSE 8000

# On its own the image is a whole site on SQLite. docker-compose.yml gives other commands.
# A container's own host name means nothing outside it, so links say localhost.
CMD ["coatledger", "serve", "--host", "0.0.0.0", "--machine-name", "localhost"]
